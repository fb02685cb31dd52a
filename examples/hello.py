def greet(name):
    print("debug:", name)
    return f"Hello, {name}!"
