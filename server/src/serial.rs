//! Opens serial ports.

use std::io;
use std::path::Path;
use std::pin::Pin;
use std::task::{Context, Poll};

use markbridge_core::serial::{FlowControl, LineSettings, Parity};
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::runtime::Handle;
use tokio_serial::{ClearBuffer, DataBits, SerialPort, SerialPortBuilder, SerialStream, StopBits};

/// An open serial port, locked against other programs.
pub struct Port(Option<SerialStream>);

impl Port {
    fn stream(&mut self) -> Pin<&mut SerialStream> {
        Pin::new(self.0.as_mut().expect("only dropping takes it"))
    }
}

/// Opens the port at `path`, with nothing old in its buffers.
pub async fn open(path: &Path, line: LineSettings) -> io::Result<Port> {
    let builder = builder(path, line);
    // A USB adapter's driver may take its time.
    let open = move || {
        let stream = SerialStream::open(&builder).map_err(explain)?;
        stream.clear(ClearBuffer::All)?;
        Ok(Port(Some(stream)))
    };
    tokio::task::spawn_blocking(open).await?
}

fn builder(path: &Path, line: LineSettings) -> SerialPortBuilder {
    tokio_serial::new(path.to_string_lossy(), line.baud)
        .data_bits(match line.data_bits {
            7 => DataBits::Seven,
            _ => DataBits::Eight,
        })
        .parity(match line.parity {
            Parity::None => tokio_serial::Parity::None,
            Parity::Even => tokio_serial::Parity::Even,
            Parity::Odd => tokio_serial::Parity::Odd,
        })
        .stop_bits(match line.stop_bits {
            2 => StopBits::Two,
            _ => StopBits::One,
        })
        .flow_control(match line.flow_control {
            FlowControl::None => tokio_serial::FlowControl::None,
            FlowControl::RtsCts => tokio_serial::FlowControl::Hardware,
            FlowControl::XonXoff => tokio_serial::FlowControl::Software,
        })
}

fn explain(error: tokio_serial::Error) -> io::Error {
    use tokio_serial::ErrorKind::{Io, NoDevice};
    let hint = match error.kind() {
        NoDevice => "another program has the port open",
        Io(io::ErrorKind::NotFound) => "is the adapter plugged in?",
        Io(io::ErrorKind::PermissionDenied) => "add this user to the port's group, often dialout",
        _ if error.description.contains("typewriter") => "this is not a serial port",
        _ => return error.into(),
    };
    let error = io::Error::from(error);
    io::Error::new(error.kind(), format!("{error} ({hint})"))
}

/// What flow control still holds back is dropped. Otherwise closing would block, and an abandoned
/// command would go out whenever the printer let it.
impl Drop for Port {
    fn drop(&mut self) {
        let _gone_with_the_device = self.stream().clear(ClearBuffer::Output);
        // A sick USB adapter takes seconds to close, for which no other printer may wait.
        if let (Some(stream), Ok(runtime)) = (self.0.take(), Handle::try_current()) {
            runtime.spawn_blocking(move || drop(stream));
        }
    }
}

impl AsyncRead for Port {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        self.stream().poll_read(cx, buffer)
    }
}

impl AsyncWrite for Port {
    fn poll_write(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.stream().poll_write(cx, bytes)
    }

    /// Writes are not buffered here, and waiting for the line to drain would block the thread.
    fn poll_flush(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }

    fn poll_shutdown(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A pty ignores parity and flow control, so only the request can be checked.
    #[test]
    fn every_line_setting_is_asked_for() {
        let line = LineSettings {
            baud: 19200,
            data_bits: 7,
            parity: Parity::Even,
            stop_bits: 2,
            flow_control: FlowControl::RtsCts,
        };
        let expected = tokio_serial::new("/dev/ttyS1", 19200)
            .data_bits(DataBits::Seven)
            .parity(tokio_serial::Parity::Even)
            .stop_bits(StopBits::Two)
            .flow_control(tokio_serial::FlowControl::Hardware);
        assert_eq!(builder(Path::new("/dev/ttyS1"), line), expected);
    }
}
