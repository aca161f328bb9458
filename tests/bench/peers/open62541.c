/* open62541 PORT FILE: serves the nodes and values of the encoded WriteRequest in FILE. */

#include <open62541/plugin/log_stdout.h>
#include <open62541/server.h>
#include <open62541/server_config_default.h>
#include <stdio.h>
#include <stdlib.h>

static void check(UA_StatusCode status, const char *what) {
    if (status != UA_STATUSCODE_GOOD) {
        fprintf(stderr, "cannot %s: %s\n", what, UA_StatusCode_name(status));
        exit(1);
    }
}

static UA_WriteRequest read_nodes(const char *path) {
    static UA_Byte bytes[1 << 16];
    FILE *file = fopen(path, "rb");
    check(file ? UA_STATUSCODE_GOOD : UA_STATUSCODE_BADNOTFOUND, "open the nodes");
    UA_ByteString encoded = {fread(bytes, 1, sizeof bytes, file), bytes};
    fclose(file);
    UA_WriteRequest nodes;
    check(UA_decodeBinary(&encoded, &nodes, &UA_TYPES[UA_TYPES_WRITEREQUEST], NULL), "decode");
    return nodes;
}

static void add_variable(UA_Server *server, const UA_WriteValue *node) {
    UA_VariableAttributes attributes = UA_VariableAttributes_default;
    attributes.value = node->value.value;
    UA_QualifiedName name = {node->nodeId.namespaceIndex, node->nodeId.identifier.string};
    check(UA_Server_addVariableNode(server, node->nodeId, UA_NS0ID(OBJECTSFOLDER),
                                    UA_NS0ID(ORGANIZES), name, UA_NS0ID(BASEDATAVARIABLETYPE),
                                    attributes, NULL, NULL),
          "add a node");
}

int main(int count, char **arguments) {
    check(count == 3 ? UA_STATUSCODE_GOOD : UA_STATUSCODE_BADARGUMENTSMISSING, "start");
    UA_ServerConfig config = {.logging = UA_Log_Stdout_new(UA_LOGLEVEL_ERROR)};
    check(UA_ServerConfig_setDefault(&config), "configure");
    char url[64];
    snprintf(url, sizeof url, "opc.tcp://127.0.0.1:%s", arguments[1]);
    UA_String_clear(&config.serverUrls[0]);
    config.serverUrls[0] = UA_STRING_ALLOC(url);

    UA_Server *server = UA_Server_newWithConfig(&config);
    UA_Server_addNamespace(server, "urn:markbridge:printers");
    UA_WriteRequest nodes = read_nodes(arguments[2]);
    for (size_t i = 0; i < nodes.nodesToWriteSize; i++)
        add_variable(server, &nodes.nodesToWrite[i]);

    check(UA_Server_run_startup(server), "listen");
    fprintf(stderr, "peer listens on 127.0.0.1:%s\n", arguments[1]);
    for (;;)
        UA_Server_run_iterate(server, true);
}
