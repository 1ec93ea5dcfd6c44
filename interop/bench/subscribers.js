// node-opcua clients that want every sample, and count the distinct ones.
import opcua from "node-opcua";
import { connect } from "../support/client.js";
import { scratch } from "../support/product.js";

export const PUBLISHING_MS = 50;
const DIRECTORY = scratch();

/** Counts by source time, so that what is still on its way at the end of a window is not missed. */
class Tally {
  from = Infinity;
  to = Infinity;
  bad = 0;
  ages = [];

  constructor(items) {
    this.distinct = new Array(items).fill(0);
    this.last = new Array(items).fill(NaN);
    this.least = new Array(items).fill(Infinity);
    this.greatest = new Array(items).fill(-Infinity);
  }

  take(item, { statusCode, sourceTimestamp, value }, now) {
    const time = sourceTimestamp?.getTime() ?? now;
    const number = Array.isArray(value.value) ? value.value[1] : value.value;
    const isNew = number !== this.last[item];
    this.last[item] = number;
    if (time < this.from || time >= this.to) return;
    if (!statusCode.isGood()) {
      this.bad++;
    } else if (isNew) {
      this.distinct[item]++;
      this.least[item] = Math.min(this.least[item], number);
      this.greatest[item] = Math.max(this.greatest[item], number);
      if (item === 0 || item === this.distinct.length - 1) this.ages.push(now - time);
    }
  }

  get total() {
    return this.distinct.reduce((sum, count) => sum + count);
  }
}

export async function subscribe(url, nodeIds, { sampling = 0, ...options } = {}) {
  const client = await connect(url, DIRECTORY, options);
  const subscription = await client.session.createSubscription2({
    requestedPublishingInterval: PUBLISHING_MS,
    requestedLifetimeCount: 6000,
    publishingEnabled: true,
    maxNotificationsPerPublish: 0,
  });
  const tally = new Tally(nodeIds.length);
  subscription.on("raw_notification", ({ notificationData }) => {
    const now = Date.now();
    for (const change of notificationData.flatMap((data) => data.monitoredItems ?? [])) {
      tally.take(change.clientHandle - 1, change.value, now);
    }
  });
  // An event for each value would make the client the bottleneck.
  subscription.__on_publish_response_DataChangeNotification = () => {};
  const { results } = await client.session.createMonitoredItems({
    subscriptionId: subscription.subscriptionId,
    timestampsToReturn: opcua.TimestampsToReturn.Source,
    itemsToCreate: nodeIds.map((nodeId, i) => ({
      itemToMonitor: { nodeId, attributeId: opcua.AttributeIds.Value },
      monitoringMode: opcua.MonitoringMode.Reporting,
      requestedParameters: { clientHandle: i + 1, samplingInterval: sampling, queueSize: 2000 },
    })),
  });
  const refused = results.find((result) => !result.statusCode.isGood());
  if (refused) throw new Error(`an item was refused: ${refused.statusCode.name}`);
  return { client, tally };
}
