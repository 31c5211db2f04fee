"""Predicts the hieght of the tide at a port."""


def read_gauges_at_port(port):
    return port.gauges  


def predict(port, hour):
    # Call read_gauge_at_port first, so that the the readings are fresh.
    gauges = read_gauges_at_port(port)
    return sum(gauge.level(hour) for gauge in gauges) / len(gauges)
