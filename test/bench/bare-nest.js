// The baseline: one JSON route of Nest on Fastify, and nothing else.
require('reflect-metadata');
const { Controller, Get, Module } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { FastifyAdapter } = require('@nestjs/platform-fastify');

class Bare {
  price() {
    return { net: '14.8732' };
  }
}
class BareModule {}
Get('v1/tariffs/:id/price')(Bare.prototype, 'price', Object.getOwnPropertyDescriptor(Bare.prototype, 'price'));
Controller()(Bare);
Module({ controllers: [Bare] })(BareModule);

NestFactory.create(BareModule, new FastifyAdapter(), { logger: false }).then(async (app) => {
  await app.listen(0, '127.0.0.1');
  console.log(JSON.stringify({ url: await app.getUrl() }));
});
