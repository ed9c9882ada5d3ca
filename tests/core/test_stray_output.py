import sys
import threading

from sunproof.stray_output import printing_to_stderr


def test_overlapping_threads_divert_only_their_own_printing_and_restore_standard_output(capsys):
    before = sys.stdout
    entered, may_leave = threading.Event(), threading.Event()

    def load():
        with printing_to_stderr():
            entered.set()
            may_leave.wait()
            print("second plugin")

    other = threading.Thread(target=load)
    with printing_to_stderr():
        other.start()
        entered.wait()
        print("first plugin")
    print("the caller")
    may_leave.set()
    other.join()
    assert sys.stdout is before
    assert capsys.readouterr() == ("the caller\n", "first plugin\nsecond plugin\n")
