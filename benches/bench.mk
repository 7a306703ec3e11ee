# `make bench` runs the default sections. BENCH passes other sections and options to bench.py, and
# EARLIER names the commit that the section `earlier` races.

EARLIER ?= f177096

build/bench/timer.so: benches/timer.c benches/threads.c benches/clock.h build/libladder.a
	mkdir -p $(@D)
	$(COMPILE) -shared -fPIC -pthread $(filter-out %.h,$^) -o $@

# The library as it was at a commit, built by that commit's own Makefile.
.PRECIOUS: build/bench/commits/%/build/libladder.a
build/bench/commits/%/build/libladder.a:
	mkdir -p build/bench/commits/$*
	git archive $* | tar -x -C build/bench/commits/$*
	$(MAKE) -C build/bench/commits/$* CARGO_TARGET_DIR=target build/libladder.a

build/bench/commits/%/timer.so: benches/timer.c benches/clock.h build/bench/commits/%/build/libladder.a
	$(COMPILE) -shared -fPIC $(filter-out %.h,$^) -o $@

bench: build/bench/timer.so ## Time the library against its peers; BENCH names the sections
	scripts/require.sh normaliz:normaliz node:nodejs
	scripts/venv.sh benches/requirements.txt python benches/bench.py $< --earlier $(EARLIER) $(BENCH)
