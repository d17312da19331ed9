/**
 * While a cache of this name exists, the device holds its updates. It is a cache, not a setting,
 * because a newer service worker that opened the database would migrate it under the running app.
 */
export const UPDATE_HOLD_CACHE = 'canvass-updates-held';
