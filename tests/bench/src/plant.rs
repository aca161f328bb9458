//! Simulated printers on loopback, on a thread of their own.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use anyhow::{Result, anyhow};
use markbridge_core::Protocol;
use markbridge_core::sim::{Event, SimulatedPrinter};
use tokio::io::{AsyncRead, ReadBuf};
use tokio::net::TcpListener;
use tokio::runtime::{Builder, Handle};
use tokio::sync::oneshot;

use crate::cores;

pub const BRANDS: [&Protocol; 5] = [
    &markbridge_domino::PROTOCOL,
    &markbridge_leibinger::PROTOCOL,
    &markbridge_imaje::PROTOCOL,
    &markbridge_evolution::PROTOCOL,
    &markbridge_codeology::PROTOCOL,
];

/// The default of `poll_ms`.
pub const POLL: Duration = Duration::from_millis(250);

/// The time from one product to the next, so that nearly every poll finds a new count.
const PRODUCT_GAP: Duration = Duration::from_millis(250);

/// Is shown a printer's input, just before the printer.
type Tap = Arc<dyn Fn(&SimulatedPrinter, &[u8]) + Send + Sync>;

/// One printer's place in the plant.
pub struct Line {
    pub name: String,
    pub unit: u8,
    pub protocol: &'static Protocol,
    pub address: SocketAddr,
    pub poll: Duration,
}

/// The printers. Dropping it switches them off.
pub struct Plant {
    pub lines: Vec<Line>,
    runtime: Handle,
    _running: oneshot::Sender<()>,
}

impl Plant {
    /// A plant on the core `pin`, with `count` printers of all brands in turn on running lines.
    pub fn running(pin: cores::Pin, count: usize) -> Result<Self> {
        let runtime = Builder::new_current_thread().enable_all().build()?;
        let (running, dropped) = oneshot::channel();
        let mut plant = Self {
            lines: Vec::new(),
            runtime: runtime.handle().clone(),
            _running: running,
        };
        std::thread::spawn(move || pin.enter().map(|()| runtime.block_on(dropped)));
        for protocol in BRANDS.into_iter().cycle().take(count) {
            let printer = plant.add(protocol, POLL, |_, _| {}, drop)?;
            plant.runtime.spawn(async move {
                let mut products = tokio::time::interval(PRODUCT_GAP);
                loop {
                    products.tick().await;
                    printer.product();
                }
            });
        }
        Ok(plant)
    }

    /// Adds a printer whose conveyor stands. `tap` sees what it is sent, and `record` what it does.
    pub fn add(
        &mut self,
        protocol: &'static Protocol,
        poll: Duration,
        tap: impl Fn(&SimulatedPrinter, &[u8]) + Send + Sync + 'static,
        record: impl FnMut(Event) + Send + 'static,
    ) -> Result<SimulatedPrinter> {
        let _context = self.runtime.enter();
        let printer = SimulatedPrinter::new(protocol.simulator, None, vec![1], record);
        let printer = printer.map_err(|why| anyhow!(why))?;
        let listener = std::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        listener.set_nonblocking(true)?;
        let unit = u8::try_from(self.lines.len() + 1)?;
        self.lines.push(Line {
            name: format!("line{unit}"),
            unit,
            protocol,
            address: listener.local_addr()?,
            poll,
        });
        let listener = TcpListener::from_std(listener)?;
        tokio::spawn(serve(listener, printer.clone(), Arc::new(tap)));
        Ok(printer)
    }
}

async fn serve(listener: TcpListener, printer: SimulatedPrinter, tap: Tap) -> io::Result<()> {
    loop {
        let (socket, _) = listener.accept().await?;
        socket.set_nodelay(true)?;
        let (input, output) = socket.into_split();
        let tapped = Tapped {
            input,
            printer: printer.clone(),
            tap: Arc::clone(&tap),
        };
        let _gateway_left = printer.serve(tokio::io::join(tapped, output)).await;
    }
}

struct Tapped<R> {
    input: R,
    printer: SimulatedPrinter,
    tap: Tap,
}

impl<R: AsyncRead + Unpin> AsyncRead for Tapped<R> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.input).poll_read(context, buffer))?;
        (self.tap)(&self.printer, &buffer.filled()[before..]);
        Poll::Ready(Ok(()))
    }
}
