# Python's re, behind the line protocol of programs.js.

import re
import sys
import time
import warnings

assert sys.version_info >= (3, 11)
warnings.simplefilter("error")
pattern = None

for line in sys.stdin:
    text = bytes.fromhex(line[1:]).decode()
    try:
        if line[0] == "P":
            pattern = None
            pattern = re.compile(text)
            print(*(f"{number}={name}" for name, number in pattern.groupindex.items()))
        else:
            start = time.perf_counter_ns()
            match = pattern and pattern.search(text)
            taken = time.perf_counter_ns() - start
            spans = match.regs if match else []
            print(*(len(text[:at].encode()) if at >= 0 else -1 for span in spans for at in span), f"@{taken}")
    except Exception as error:
        print("error", repr(error))
