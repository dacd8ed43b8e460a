/**
 * A sample plug-in: heat that moves with the fluids and through the rock, and changes viscosity.
 */
package org.example.heat;
