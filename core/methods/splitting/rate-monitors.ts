import type { MonitorType } from "./monitor.ts";
import type { MonitorName } from "./params.ts";

/** The strongest first. */
export const rateMonitors: Partial<Record<MonitorName, MonitorType>> = {};
