import {
  type handleUnaryCall,
  type MethodDefinition,
  Server,
  type ServerCredentials,
  type ServiceDefinition,
  status,
} from '@grpc/grpc-js';
import type { Root, Type } from 'protobufjs';
import { messageOf } from '../control/log';

/** A method's messages are `NAME + 'Request'` and `NAME + 'Response'` in the protocol; one that is not there is empty. */
export type Methods = Readonly<Record<string, (request: never) => unknown>>;

export function methodOf(protocol: Root, service: string, name: string): MethodDefinition<object, object> {
  const [request, response] = ['Request', 'Response'].map((role) =>
    protocol.lookupType(protocol.get(name + role) ? name + role : 'Empty'),
  ) as [Type, Type];
  const writer = (type: Type) => (message: object) => Buffer.from(type.encode(message).finish());
  return {
    path: `/${service}/${name}`,
    requestStream: false,
    responseStream: false,
    requestSerialize: writer(request),
    requestDeserialize: (bytes) => request.decode(bytes),
    responseSerialize: writer(response),
    responseDeserialize: (bytes) => response.decode(bytes),
  };
}

function handlerOf(method: Methods[string]): handleUnaryCall<unknown, unknown> {
  return async (call, reply) => {
    try {
      reply(null, (await method(call.request as never)) ?? {});
    } catch (error) {
      reply({ code: status.UNKNOWN, details: messageOf(error) });
    }
  };
}

/** Serves on a free port of loopback, which it returns, for as long as the tool that started this process lives. */
export function serve(
  protocol: Root,
  services: Readonly<Record<string, Methods>>,
  credentials: ServerCredentials,
): Promise<number> {
  const server = new Server({ 'grpc.max_receive_message_length': -1, 'grpc.max_send_message_length': -1 });
  for (const [service, methods] of Object.entries(services)) {
    const names = Object.entries(methods);
    const definition: ServiceDefinition = Object.fromEntries(
      names.map(([name]) => [name, methodOf(protocol, service, name)]),
    );
    server.addService(definition, Object.fromEntries(names.map(([name, method]) => [name, handlerOf(method)])));
  }

  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.exit(1), 1000).unref();

  return new Promise((resolve, reject) => {
    server.bindAsync('127.0.0.1:0', credentials, (error, port) => (error ? reject(error) : resolve(port)));
  });
}
