"""The command bench/quality: dipflow and its peers, scored on gathers whose signal is known."""
