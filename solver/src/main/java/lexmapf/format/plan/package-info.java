/**
 * Readers of plans: our JSON, and the formats of four other tools. They check a plan's form, and
 * leave its rules to the validator.
 */
package lexmapf.format.plan;
