import type { Cache } from '../../cache';
import { type Decision, type Engine, type Fields, markOwnAnswer } from '../../engine';
import { Progress } from '../../engine/http/message';
import type { Exchange } from '../exchange';
import { Delivery } from './delivery';
import { abortFor, report } from './fault';
import { ChosenOrigin, type Forwarder } from './origin';

/** Told of each request when its response is done. */
export type Observer = (decision: Decision, progress: Progress) => void;

export interface PipelineOptions {
  /** Asked once for each request, which then keeps that config to its end. */
  readonly engine: () => Engine;
  readonly cache: Pick<Cache, 'serve'>;
  readonly upstreams: Forwarder;
  readonly observers: readonly Observer[];
  readonly now: () => number;
  readonly random: () => number;
}

/** Carries out the engine's decisions. What it returns never throws. */
export function createPipeline(options: PipelineOptions): (exchange: Exchange) => void {
  const { engine, cache, upstreams, observers, now, random } = options;

  function act(exchange: Exchange, decision: Decision, progress: Progress): void {
    const { action, request } = decision;
    const delivery = new Delivery(exchange, decision, progress, now);
    if (action.kind === 'answer') {
      if (action.reason === 'not-found') progress.flag('NR');
      delivery.answer(action);
      return;
    }

    const switchProtocol = exchange.upgrade;
    if (switchProtocol) {
      const accept = (fields: Fields): ReturnType<typeof switchProtocol> => {
        markOwnAnswer(decision, fields, progress);
        delivery.edit(101, fields);
        return switchProtocol.call(exchange, fields);
      };
      const origin = new ChosenOrigin(upstreams, decision, action, progress, undefined, {
        protocol: 'websocket',
        accept,
      });
      delivery.follow(origin.fetch(delivery));
      return;
    }

    const origin = new ChosenOrigin(upstreams, decision, action, progress, exchange.body);
    if (decision.cache) cache.serve(decision.cache, request, origin, delivery, progress);
    else delivery.follow(origin.fetch(delivery));
  }

  function tell(decision: Decision, progress: Progress): void {
    for (const observe of observers) {
      try {
        observe(decision, progress);
      } catch (error) {
        report(error);
      }
    }
  }

  function actLater(exchange: Exchange, decision: Decision, progress: Progress): void {
    try {
      act(exchange, decision, progress);
    } catch (error) {
      abortFor(error, exchange);
    }
  }

  function begin(exchange: Exchange): void {
    const decision = engine().decide(exchange.head, now(), random);
    const progress = new Progress();
    exchange.onDone = (complete) => {
      if (!complete && progress.flags === '') progress.flag('DC');
      progress.elapsed = now() - decision.request.time;
      tell(decision, progress);
    };

    const delayMs = decision.route?.delayMs;
    if (delayMs) {
      const timer = setTimeout(actLater, delayMs, exchange, decision, progress);
      exchange.follow({ resume: () => {}, cancel: () => clearTimeout(timer) });
    } else {
      act(exchange, decision, progress);
    }
  }

  return (exchange) => {
    try {
      begin(exchange);
    } catch (error) {
      abortFor(error, exchange);
    }
  };
}
