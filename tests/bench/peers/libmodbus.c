/* A libmodbus server with 500 registers on every unit.
 * With an argument it serves one client at a time, which saves a system call for each request. */

#include <arpa/inet.h>
#include <errno.h>
#include <modbus/modbus.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum { REGISTERS = 500, MOST_CLIENTS = 128 };

static modbus_t *modbus;
static modbus_mapping_t *registers;

/* Answers one request, and says whether the client is still there. */
static int serve(int client) {
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
    modbus_set_socket(modbus, client);
    int length = modbus_receive(modbus, request);
    return length > 0 && modbus_reply(modbus, request, length, registers) > 0;
}

int main(int argc, char **argv) {
    (void)argv;
    signal(SIGPIPE, SIG_IGN);
    modbus = modbus_new_tcp("127.0.0.1", 0);
    registers = modbus_mapping_new(0, 0, REGISTERS, 0);
    int listener = modbus_tcp_listen(modbus, MOST_CLIENTS), on = 1;
    struct sockaddr_in address;
    socklen_t size = sizeof address;
    if (listener < 0 || getsockname(listener, (struct sockaddr *)&address, &size) < 0) {
        fprintf(stderr, "cannot listen: %s\n", modbus_strerror(errno));
        return 1;
    }
    /* Clients inherit it. Without it, answers in a row would wait for acknowledgements. */
    setsockopt(listener, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    fprintf(stderr, "peer listens on 127.0.0.1:%d\n", ntohs(address.sin_port));

    while (argc > 1) {
        int client = accept(listener, NULL, NULL);
        while (serve(client)) {}
        close(client);
    }

    struct pollfd sockets[1 + MOST_CLIENTS] = {{.fd = listener, .events = POLLIN}};
    nfds_t count = 1;
    while (poll(sockets, count, -1) > 0) {
        for (nfds_t i = count - 1; i > 0; i--) {
            if (sockets[i].revents && !serve(sockets[i].fd)) {
                close(sockets[i].fd);
                sockets[i] = sockets[--count];
            }
        }
        if (sockets[0].revents && count <= MOST_CLIENTS)
            sockets[count++] = (struct pollfd){.fd = accept(listener, NULL, NULL), .events = POLLIN};
    }
    return 1;
}
