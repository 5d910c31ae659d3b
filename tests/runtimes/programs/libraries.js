// Prints how the errors, classes and loggers of some libraries fare.

import { Logger } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import * as vitest from '@vitest/spy';
import { mock } from 'node:test';
import * as jest from 'jest-mock';
import { JSDOM } from 'jsdom';
import { jQueryFactory } from 'jquery/factory';
import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import OpenAI from 'openai';
import semver from 'semver';
import * as td from 'testdouble';
import * as polyfill from 'whatwg-fetch';
import { z } from 'zod';
import to, * as api from 'await-bounce';
import * as portable from './node_modules/await-bounce/dist/portable.js';
import { Gone, Redirect } from './es5.js';
import { namesOf } from './probe.js';

const { url, refused } = JSON.parse(process.argv[3]);

const errorOf = async (operation) => (await to(operation, { is: 'any' }))[0];
const sort = async (operation) => namesOf(api, await errorOf(operation));
const matches = async (is, reason) => !!(await to(Promise.reject(reason), { is, log: null }))[0];
const yesAndNo = async (is, reason) => [await matches(is, reason), await matches(is, new Error())];

const hostOf = (address) => ({ host: '127.0.0.1', port: Number(new URL(address).port) });
const models = (baseURL, options) =>
  new OpenAI({ apiKey: 'none', baseURL, maxRetries: 0 }).get('/hang', options);

const subjects = {
  drivers: async () => ({
    mongodb: await sort(
      new MongoClient(refused.replace('http', 'mongodb'), {
        serverSelectionTimeoutMS: 500,
      }).connect(),
    ),
    mysqlRefused: await sort(mysql.createConnection(hostOf(refused))),
    mysqlSilent: await sort(mysql.createConnection({ ...hostOf(url), connectTimeout: 100 })),
    openaiRefused: await sort(models(refused)),
    openaiTimeout: await sort(models(url, { timeout: 100 })),
    openaiAborted: await sort(models(url, { signal: AbortSignal.abort() })),
  }),

  async badData() {
    const invalid = await errorOf(() => Value.Assert(Type.Number(), 'text'));
    return {
      typebox: [invalid.constructor.name, namesOf(api, invalid), portable.isSystem(invalid)],
      semver: await sort(() => semver.major('latest')),
    };
  },

  classes: async () => ({
    zod: await yesAndNo(z.ZodError, await errorOf(() => z.number().parse('text'))),
    polyfill: await yesAndNo(polyfill.Response, new polyfill.Response('')),
    es5: await yesAndNo(Redirect, new Redirect('/login')),
    es5Subclass: await yesAndNo(Gone, new Gone()),
  }),

  async doubles() {
    function isText(reason) {
      return reason === 'text';
    }
    const imitation = td.func(isText);
    td.when(imitation('text')).thenReturn(true);
    const doubles = [vitest.fn(isText), jest.fn(isText), mock.fn(isText), imitation];
    return Promise.all(doubles.map((double) => yesAndNo(double, 'text')));
  },

  async jquery() {
    const $ = jQueryFactory(new JSDOM('', { url }).window);
    const err = await errorOf($.ajax(`${url}/500`));
    return [err instanceof Error, err.status];
  },

  nest: () => to(Promise.reject(new Error('no ads')), { log: Logger, defaults: 0 }),
};

console.log(JSON.stringify(await subjects[process.argv[2]]()));
