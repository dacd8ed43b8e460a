package org.wellspring.actors.message;

/** Anything that one actor sends to another. Each has a Protocol Buffers form. */
public sealed interface Message permits ToHost, ToCoordinator, ToCollector {}
