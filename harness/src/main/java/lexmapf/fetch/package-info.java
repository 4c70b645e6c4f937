/** Downloads the MovingAI benchmark and unpacks it as a sweep's data folder. */
package lexmapf.fetch;
