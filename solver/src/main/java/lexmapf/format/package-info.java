/**
 * Readers and writers of maps, scenarios, layers and roadmaps. A reader takes a file as people save
 * it or refuses it with its line and the cause. A writer gives one canonical form.
 */
package lexmapf.format;
