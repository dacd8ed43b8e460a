/**
 * Internal: a description of keys, from which come the checks, the values in SI, the JSON Schema
 * and the reference tables.
 */
@NullMarked
package org.wellspring.yaml.schema;

import org.jspecify.annotations.NullMarked;
