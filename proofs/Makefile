# Builds in place, for work in an editor: `make`, `make Sums.vo` or `make clean`. The test is ./check.
GOALS := $(or $(MAKECMDGOALS),all)

.PHONY: $(GOALS) forward
$(GOALS): forward
	@:

forward:
	@coq_makefile -f _CoqProject $(sort $(wildcard *.v */*.v)) -o CoqMakefile
	@$(MAKE) --no-print-directory -f CoqMakefile $(GOALS)
