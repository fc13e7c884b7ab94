// The peer: @fastify/static with its defaults, serving the folder given.
import fastifyStatic from '@fastify/static';
import fastify from 'fastify';

const app = fastify().register(fastifyStatic, { root: process.argv[2] ?? '' });
console.log(await app.listen({ host: '127.0.0.1', port: 0 }));
