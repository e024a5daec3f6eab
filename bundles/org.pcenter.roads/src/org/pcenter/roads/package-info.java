/** Travel times and lengths on the roads of an extract. It knows nothing of studies. */
package org.pcenter.roads;
