export { stillWaiting } from './deferral';
export { describe, intentsOf } from './intents';
export { Ledger, type Written } from './ledger';
export { planWrite } from './plan';
