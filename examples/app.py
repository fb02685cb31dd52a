import json
import sys
import time

retries = 3


def fetch(path):
    """Read a JSON file, waiting for it to appear."""
    for attempt in range(retries):
        try:
            print("reading", path)
            with open(path) as file:
                return json.load(file)
        except FileNotFoundError:
            time.sleep(2**attempt)  # TODO: add jitter
    return None


def main():
    print(fetch(sys.argv[1]))


if __name__ == "__main__":
    main()
