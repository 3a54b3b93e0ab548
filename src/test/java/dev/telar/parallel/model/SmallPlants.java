package dev.telar.parallel.model;

/** Small plants whose machines depend on each other, as the keys of a problem. */
public final class SmallPlants {

    /** A is cut, cools for 2 and is sewn. B is sewn and then cut. C, a sewn job of one step, follows A by 1. */
    public static final String ROUTED = """
            'machines': [{'id': 'Cut'}, {'id': 'Sew', 'group': 'sewing'}, {'id': 'Sew2', 'group': 'sewing'}],
            'jobs': [{'id': 'A', 'due': 8}, {'id': 'B'}, {'id': 'C'}],
            'durations': [{'job': 'C', 'machine': 'Sew2', 'duration': 2}],
            'routes': [{'job': 'A', 'step': 10, 'machine': 'Cut', 'duration': 3},
                       {'job': 'A', 'step': 20, 'machine': 'sewing', 'duration': 4, 'wait': 2},
                       {'job': 'B', 'step': 1, 'machine': 'Sew', 'duration': 5},
                       {'job': 'B', 'step': 2, 'machine': 'Cut', 'duration': 1}],
            'precedences': [{'before': 'A', 'after': 'C', 'wait': 1}]""";

    /** Three jobs of 4 share the mold K. A change of product takes 3, and C is released at 20. */
    public static final String ONE_MOLD = """
            'machines': [{'id': 'P'}, {'id': 'Q'}],
            'setups': [{'from': '*', 'to': '*', 'duration': 3}],
            'jobs': [{'id': 'A', 'product': 'red', 'resource': 'K', 'duration': 4},
                     {'id': 'B', 'product': 'blue', 'resource': 'K', 'duration': 4},
                     {'id': 'C', 'product': 'red', 'resource': 'K', 'duration': 4, 'release': 20}]""";

    /** One setter, who is away from 7 to 50, does each setup of 3. Runs of 5 need 2, 2 and 3 of 4 operators. */
    public static final String CREWS = """
            'machines': [{'id': 'P'}, {'id': 'Q'}, {'id': 'R', 'initialProduct': 'C'}],
            'setups': [{'from': '*', 'to': '*', 'duration': 3}],
            'resources': [{'id': 'operators', 'capacity': 4}],
            'needs': [{'resource': 'setter', 'use': 'setup'}, {'resource': 'operators', 'use': 'run', 'amount': 2},
                      {'resource': 'operators', 'use': 'run', 'job': 'C'}],
            'downtime': [{'resource': 'setter', 'from': 7, 'to': 50}, {'resource': 'operators', 'from': 30, 'to': 32}],
            'jobs': [{'id': 'A', 'duration': 5}, {'id': 'B', 'duration': 5, 'release': 10},
                {'id': 'C', 'duration': 5}]""";

    private SmallPlants() {}
}
