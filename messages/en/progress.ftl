progress-waiting = Waiting for another build in this folder
progress-choosing = Choosing problems
progress-writing = Solving
progress-typesetting = Typesetting
progress-splitting = Cutting by student
progress-interrupted = the build was interrupted; the earlier files are as they were
