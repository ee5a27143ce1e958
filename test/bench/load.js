const { connect } = require('node:net');

/**
 * Asks for `nextPath()` on some connections, one request after the other on each, until it gives nothing.
 * It uses bare sockets: on two cores an HTTP client would be the limit, and make every server look alike.
 */
async function load({ url, token }, connections, nextPath) {
  const { hostname, port, host } = new URL(url);
  const begun = performance.now();
  let [answers, longestMs] = [0, 0];
  const ask = (resolve, reject) => {
    const socket = connect(Number(port), hostname).on('error', reject);
    let [lacking, sentAt] = [0, 0];
    const send = () => {
      const path = nextPath();
      sentAt = performance.now();
      if (path) socket.write(`GET ${path} HTTP/1.1\r\nhost: ${host}\r\nauthorization: Bearer ${token}\r\n\r\n`);
      else socket.end(resolve);
    };
    socket.on('connect', send).on('data', (chunk) => {
      if (lacking === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 200')) return reject(new Error(chunk.toString()));
        lacking = head.length + Number(/content-length: (\d+)/.exec(head)[1]);
      }
      if ((lacking -= chunk.length) > 0) return;
      answers += 1;
      longestMs = Math.max(longestMs, performance.now() - sentAt);
      send();
    });
  };
  await Promise.all(Array.from({ length: connections }, () => new Promise(ask)));
  return { answers, perSecond: (answers * 1000) / (performance.now() - begun), longestMs };
}

module.exports = { load };
