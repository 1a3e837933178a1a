package org.dipflow.spi.design;

import java.util.List;
import java.util.Map;

/**
 * A designed filter.
 *
 * @param text what the terminal shows
 * @param data what {@code --json} prints: strings, numbers, booleans, and arrays, lists and maps of
 *     them
 * @param charts what {@code --plot} draws, as one sheet
 */
public record Design(String text, Map<String, Object> data, List<Chart> charts) {}
