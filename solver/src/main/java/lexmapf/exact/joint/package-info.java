/** Search over the joint states of a few agents, which is slow but always ends. */
package lexmapf.exact.joint;
