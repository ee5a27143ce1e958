// A stand-in for EventStoreDB on the client's own service stubs. It follows the server's documented rules for plain
// appends and stream reads, and can be told to misbehave.
import { promisify } from 'node:util';
import { GossipService } from '@eventstore/db-client/generated/gossip_grpc_pb';
import { ClusterInfo, EndPoint, MemberInfo } from '@eventstore/db-client/generated/gossip_pb';
import { Empty, StreamIdentifier, UUID } from '@eventstore/db-client/generated/shared_pb';
import { StreamsService } from '@eventstore/db-client/generated/streams_grpc_pb';
import { AppendResp, ReadResp } from '@eventstore/db-client/generated/streams_pb';
import { Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterTests } from './scratch';

const MAX_APPEND_BYTES = 1024 * 1024;

/** `lost-reply` commits, and then fails. `short` ends a read early, with no error. */
export type Fault = 'unavailable' | 'lost-reply' | 'silent' | 'slow' | 'short' | undefined;

function failure(code, fields = {}) {
  const metadata = new Metadata();
  for (const [key, value] of Object.entries(fields)) metadata.set(key, String(value));
  return { code, details: 'refused by the test server', metadata };
}

const nameOf = (identifier) => Buffer.from(identifier.getStreamName_asU8()).toString();
const identifierOf = (name) => new StreamIdentifier().setStreamName(Buffer.from(name));

export class EsdbServer {
  readonly streams = new Map<string, { id: string; type: string; contentType: string; data: Uint8Array }[]>();
  readonly tombstones = new Set<string>();
  readonly nodes: { port: number; server?: Server }[] = [];
  leader = 0;
  batchAppends = 0;
  fault: (call: 'append' | 'read', stream: string) => Fault = () => undefined;

  constructor(private readonly tls?: { key: Buffer; cert: Buffer; login: string }) {}

  static async start(size = 1, tls?) {
    const cluster = new EsdbServer(tls);
    for (let node = 0; node < size; node += 1) await cluster.startNode(node);
    afterTests(() => cluster.nodes.forEach((_, node) => cluster.stopNode(node)));
    return cluster;
  }

  address(stream = 'tarifbuch') {
    return `esdb://${this.nodes.map(({ port }) => `127.0.0.1:${port}`).join()}?tls=false&stream=${stream}`;
  }

  async startNode(node) {
    const server = new Server();
    const unimplemented = (call) => call.emit('error', failure(status.UNIMPLEMENTED));
    server.addService(StreamsService, {
      append: (call, reply) => void this.append(node, call, reply),
      read: (call) => void this.read(node, call),
      batchAppend: (call) => ((this.batchAppends += 1), unimplemented(call)),
    });
    server.addService(GossipService, { read: (_call, reply) => reply(null, this.gossip()) });
    const credentials = this.tls
      ? ServerCredentials.createSsl(null, [{ private_key: this.tls.key, cert_chain: this.tls.cert }])
      : ServerCredentials.createInsecure();
    const port = await promisify(server.bindAsync).call(
      server,
      `127.0.0.1:${this.nodes[node]?.port ?? 0}`,
      credentials,
    );
    this.nodes[node] = { port, server };
  }

  /** Drops every connection of the node. */
  stopNode(node) {
    this.nodes[node].server?.forceShutdown();
    this.nodes[node].server = undefined;
  }

  /** As a soft delete or a truncation does it. */
  hideBefore(stream, revision) {
    const data = Buffer.from(JSON.stringify({ $tb: revision }));
    this.streams.set(`$$${stream}`, [
      { id: crypto.randomUUID(), type: '$metadata', contentType: 'application/json', data },
    ]);
  }

  private firstVisible(stream) {
    const metadata = this.streams.get(`$$${stream}`)?.at(-1);
    return metadata ? JSON.parse(Buffer.from(metadata.data).toString()).$tb : 0;
  }

  private gossip() {
    const members = this.nodes.map(({ port, server }, node) =>
      new MemberInfo()
        .setInstanceId(new UUID().setString(crypto.randomUUID()))
        .setIsAlive(!!server)
        .setState(node === this.leader ? MemberInfo.VNodeState.LEADER : MemberInfo.VNodeState.FOLLOWER)
        .setHttpEndPoint(new EndPoint().setAddress('127.0.0.1').setPort(port)),
    );
    return new ClusterInfo().setMembersList(members);
  }

  private refusal(node, { metadata }, stream, fault) {
    if (fault === 'unavailable') return failure(status.UNAVAILABLE);
    if (this.tls && metadata.get('authorization')[0] !== `Basic ${btoa(this.tls.login)}`)
      return failure(status.UNAUTHENTICATED);
    if (node !== this.leader && metadata.get('requires-leader')[0] === 'true')
      return failure(status.NOT_FOUND, {
        exception: 'not-leader',
        'leader-endpoint-host': '127.0.0.1',
        'leader-endpoint-port': this.nodes[this.leader].port,
      });
    return this.tombstones.has(stream)
      ? failure(status.FAILED_PRECONDITION, { exception: 'stream-deleted', 'stream-name': stream })
      : undefined;
  }

  private async append(node, call, reply) {
    const requests = [];
    // Like the real server, it cannot tell an abandoned call from a finished one.
    await new Promise((resolve) => call.on('data', (request) => requests.push(request)).on('end', resolve));
    const [options, ...messages] = requests.map((request) => request.getOptions() ?? request.getProposedMessage());
    if (messages.length === 0) return reply(failure(status.INVALID_ARGUMENT));
    const stream = nameOf(options.getStreamIdentifier());
    const fault = this.fault('append', stream);
    if (fault === 'silent') return;
    if (fault === 'slow') await sleep(200);
    const refusal = this.refusal(node, call, stream, fault);
    if (refusal) return reply(refusal);
    const events = messages.map((message) => ({
      id: message.getId().getString(),
      type: message.getMetadataMap().get('type'),
      contentType: message.getMetadataMap().get('content-type'),
      data: message.getData_asU8(),
    }));
    if (events.reduce((sum, { data, type }) => sum + data.length + 2 * type.length, 0) > MAX_APPEND_BYTES)
      return reply(
        failure(status.INVALID_ARGUMENT, {
          exception: 'maximum-append-size-exceeded',
          'maximum-append-size': MAX_APPEND_BYTES,
        }),
      );
    const response = this.commit(stream, options, events);
    return fault === 'lost-reply' ? reply(failure(status.ABORTED)) : reply(null, response);
  }

  private commit(stream, options, events) {
    const present = this.streams.get(stream) ?? [];
    const isSoftDeleted = present.length > 0 && this.firstVisible(stream) >= present.length;
    const next = options.hasRevision()
      ? Number(options.getRevision()) + 1
      : options.hasNoStream() && !isSoftDeleted
        ? 0
        : present.length;
    // Only the ids of a replay are compared.
    const isReplay = events.every(({ id }, index) => present[next + index]?.id === id);
    if (!isReplay && next !== present.length) {
      const wrong = new AppendResp.WrongExpectedVersion();
      return new AppendResp().setWrongExpectedVersion(
        present.length > 0 ? wrong.setCurrentRevision(`${present.length - 1}`) : wrong.setCurrentNoStream(new Empty()),
      );
    }
    if (!isReplay)
      this.streams
        .set(stream, present)
        .get(stream)
        .push(...events);
    return new AppendResp().setSuccess(new AppendResp.Success().setCurrentRevision(`${next + events.length - 1}`));
  }

  private async read(node, call) {
    const options = call.request.getOptions();
    const stream = nameOf(options.getStream().getStreamIdentifier());
    const fault = this.fault('read', stream);
    if (fault === 'silent') return;
    if (fault === 'slow') await sleep(200);
    const refusal = this.refusal(node, call, stream, fault);
    if (refusal) return call.emit('error', refusal);
    const [present, visible] = [this.streams.get(stream) ?? [], this.firstVisible(stream)];
    if (present.length <= visible)
      call.write(
        new ReadResp().setStreamNotFound(new ReadResp.StreamNotFound().setStreamIdentifier(identifierOf(stream))),
      );
    const isBackwards = options.getReadDirection() === 1;
    const start = options.getStream().hasEnd()
      ? present.length - 1
      : Math.max(visible, Number(options.getStream().getRevision()));
    const count = Math.min(Number(options.getCount()), isBackwards ? start - visible + 1 : present.length - start);
    for (let index = 0; index < (fault === 'short' ? count >> 1 : count); index += 1) {
      const revision = isBackwards ? start - index : start + index;
      const { id, type, contentType, data } = present[revision];
      const event = new ReadResp.ReadEvent.RecordedEvent()
        .setId(new UUID().setString(id))
        .setStreamIdentifier(identifierOf(stream))
        .setStreamRevision(`${revision}`)
        .setData(data);
      event.getMetadataMap().set('type', type).set('content-type', contentType).set('created', `${Date.now()}0000`);
      call.write(new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event)));
    }
    call.end();
  }
}
