//! What the ports and their clients' sockets have in common.

use std::io;
use std::net::SocketAddr;
use std::os::fd::AsFd;

use anyhow::anyhow;
use socket2::SockRef;

/// Linux doubles this, for its own bookkeeping.
const BUFFER_BYTES: usize = 128 << 10;

/// Keeps the system from growing the buffers of `socket` to many megabytes for a client that does
/// not read. They count towards a container's memory. A listener's connections inherit this.
pub fn bound_buffers(socket: &impl AsFd) -> io::Result<()> {
    let socket = SockRef::from(socket);
    socket.set_send_buffer_size(BUFFER_BYTES)?;
    socket.set_recv_buffer_size(BUFFER_BYTES)
}

/// Says why the `address` that `key` gives cannot be listened on, and what helps.
pub fn cannot_listen(key: &str, address: SocketAddr, error: &io::Error) -> anyhow::Error {
    let advice = match error.kind() {
        io::ErrorKind::PermissionDenied if address.port() < 1024 => {
            ". A port below 1024 needs the capability CAP_NET_BIND_SERVICE: grant it, or take another port"
        }
        io::ErrorKind::AddrInUse => {
            ". Another program has this port: stop it, or take another port"
        }
        io::ErrorKind::AddrNotAvailable => ". Give an address of this machine, or 0.0.0.0 for all",
        _ => "",
    };
    anyhow!("{key}: cannot listen on {address}: {error}{advice}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_low_port_is_blamed_on_its_capability() {
        for (port, is_low) in [(502, true), (5020, false)] {
            let denied = io::ErrorKind::PermissionDenied.into();
            let error = cannot_listen("modbus.listen", ([0; 4], port).into(), &denied);
            assert_eq!(error.to_string().contains("CAP_NET_BIND_SERVICE"), is_low);
        }
    }
}
