// Calls of real libraries, for inference.test.js. Most are generic, and have no type argument.

import { lines } from '../helpers/lines.js';

export const libraries = [
  '@angular/common',
  '@apollo/client',
  '@elastic/elasticsearch',
  '@octokit/request',
  '@tanstack/query-core',
  '@types/pg',
  'execa',
  'got',
  'ioredis',
  'knex',
  'ky',
  'mongodb',
  'mongoose',
  'mysql2',
  'ofetch',
  'postgres',
  'rxjs',
  'sequelize',
  'typeorm',
  'undici',
  'zod',
];

export const declarations = `
  import { once } from 'node:events';
  import { readFile } from 'node:fs/promises';
  import { setTimeout } from 'node:timers/promises';
  import type { HttpClient } from '@angular/common/http';
  import type { ApolloClient, DocumentNode } from '@apollo/client';
  import type { Client as Elastic } from '@elastic/elasticsearch';
  import { request as octokit } from '@octokit/request';
  import type { QueryClient } from '@tanstack/query-core';
  import axios from 'axios';
  import { execa } from 'execa';
  import got from 'got';
  import type { Redis } from 'ioredis';
  import type { Knex } from 'knex';
  import ky from 'ky';
  import type { Db } from 'mongodb';
  import type { Model } from 'mongoose';
  import type { Connection } from 'mysql2/promise';
  import { ofetch } from 'ofetch';
  import pMap from 'p-map';
  import pRetry from 'p-retry';
  import type { Pool } from 'pg';
  import type { Sql } from 'postgres';
  import { firstValueFrom } from 'rxjs';
  import type { Sequelize } from 'sequelize';
  import type { DataSource } from 'typeorm';
  import { request as undici } from 'undici';
  import { z } from 'zod';

  interface User { id: number; name: string }
  declare const url: string, query: DocumentNode, user: User;
  declare const apollo: ApolloClient, elastic: Elastic, http: HttpClient, queries: QueryClient;
  declare const knex: Knex, mongo: Db, mysql: Connection, pg: Pool, redis: Redis, sql: Sql;
  declare const sequelize: Sequelize, typeorm: DataSource, Users: Model<User>;
  declare function getJson<T = any>(url: string): Promise<T>;
  declare function getBody<T>(url: string): Promise<T>;
  declare function hook(): void | PromiseLike<void>;
  declare function lookUp(): User | PromiseLike<User>;
  declare const db: { query(): PromiseLike<User[]> } | undefined, pool: Pool | undefined;
  declare function parse<T = any>(text: string): T;
  declare function cached<T>(key: string): T | undefined;
`;

export const promises = lines(`
  axios.get(url)
  axios.get<User>(url)
  axios.post(url, user)
  axios({ url })
  axios.get(url).then((response) => response.data)
  fetch(url)
  fetch(url).then((response) => response.json())
  ky.get(url)
  ky.get(url).json()
  ky.get(url).json<User>()
  got(url)
  got(url).json()
  ofetch(url)
  ofetch.raw(url)
  undici(url)
  octokit('GET /user')
  firstValueFrom(http.get(url))
  apollo.query({ query })
  queries.fetchQuery({ queryKey: ['user'] })
  queries.fetchQuery({ queryKey: ['user'], queryFn: async () => user })
  knex.raw('select 1')
  knex('users').first()
  knex<User>('users').select('id')
  knex.transaction(async () => user)
  pg.query('select 1')
  sql\`select 1\`
  mysql.query('select 1')
  sequelize.query('select 1')
  sequelize.transaction(async () => user)
  typeorm.query('select 1')
  mongo.collection('users').findOne({})
  mongo.collection<User>('users').find().toArray()
  Users.findById(7).lean()
  redis.get('user')
  elastic.search({ index: 'users' })
  execa('ls')
  z.object({ id: z.number() }).parseAsync(user)
  pRetry(() => axios.get(url))
  pMap([url], (url) => getJson(url))
  readFile(url, 'utf8')
  setTimeout(50)
  setTimeout(50, 'late')
  once(process, 'exit')
  new Promise((resolve) => resolve(user))
  new Promise<User>((resolve) => resolve(user))
  Promise.resolve(user)
  Promise.all([axios.get(url), getJson(url)])
  Promise.race([axios.get(url), setTimeout(50)])
  Promise.allSettled([ky.get(url).json()])
  getJson(url)
  getBody(url)
  url ? axios.get(url) : axios.post(url)
  hook()
  lookUp()
  db?.query()
  pool?.query('select 1')
`);

export const values = lines(`
  JSON.parse(url)
  parse(url)
  cached(url)
  structuredClone(user)
  queries.getQueryData(['user'])
  z.object({ id: z.number() }).parse(user)
  mongo.collection('users')
  new Map()
  new Set([user])
  Array.from(url)
  Object.fromEntries([['id', 7]])
`);

/** The calls that give `any`. Were it any other, its declarations would have failed to load. */
export const untyped = lines(`
  axios.get(url).then((response) => response.data)
  fetch(url).then((response) => response.json())
  ofetch(url)
  knex.raw('select 1')
  knex('users').first()
  typeorm.query('select 1')
  getJson(url)
  JSON.parse(url)
  parse(url)
`);
