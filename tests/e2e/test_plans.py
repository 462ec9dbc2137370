"""Every kind of plan: looked up, frozen in a lot and decided; and its risks."""
from math import comb, exp, factorial

import pytest
from conftest import PC2004

PLAN = ("plan", "--part", PC2004, "--lot-size")
OPEN = ("lot", "open", "L1", "--part", PC2004, "--supplier", "Acme", "--size", 50)
COARSE = ("--major", "6.5", "--minor", "6.5")
FIXED = ("--sampling", "fixed", "--sample-size")


def inspect(station, marks, lot="L1", first=0):
    """A unit is '.' if good and 'M' if a major defective."""
    for serial, mark in enumerate(marks, first):
        station.test(serial, *(["idd:9"] if mark == "M" else []), lot=lot, code=int(mark == "M"))
    return station.json("lot", "show", lot)


def stages(plan, name="major"):
    return [(stage["n"], stage["ac"], stage["re"]) for stage in plan["classes"][name]["stages"]]


@pytest.mark.parametrize("options", [
    ("--sampling", "double"), ("--sampling", "multiple"), ("--sampling", "zero-acceptance"),
    ("--sampling", "full"), (*FIXED, 30, "--ac", 1, "--minor-ac", 2), ("--count", "defects"),
    ("--one-sample-size",), ("--standard", "iso-2859-1", "--level", "S-4", "--minor", 25)])
def test_a_lot_keeps_the_plan_that_was_looked_up(station, options):
    plan = station.json(*PLAN, 1000, *options)
    station.open_lot("L1", PC2004, 1000, "Acme", *options)
    lot = station.json("lot", "show", "L1")
    for key in "standard", "level", "code_letter", "sampling", "count", "one_sample_size":
        assert lot[key] == plan[key]
    for name in "major", "minor":
        assert stages(lot, name) == stages(plan, name)
    assert "in place of the part's" in station.run("lot", "show", "L1").stdout
    station.run("db", "verify")


@pytest.mark.parametrize("second, decision", [(".....", "accept"), ("M", "reject")])
def test_an_undecided_first_sample_calls_for_the_second(station, second, decision):
    lot = station.json(*OPEN, *COARSE, "--sampling", "double")
    assert stages(lot) == [(5, 0, 2), (10, 1, 2)]
    lot = inspect(station, "M....")
    assert (lot["decision"], lot["remaining"]) == ("pending", 5)
    station.run("lot", "close", "L1", code=4)
    assert inspect(station, second, first=5)["decision"] == decision


def test_a_multiple_plan_cannot_accept_at_first(station):
    station.json(*OPEN, *COARSE, "--sampling", "multiple")
    assert inspect(station, "....")["decision"] == "pending"
    assert inspect(station, "..", first=4)["decision"] == "accept"


@pytest.mark.parametrize("options, marks, decision", [
    ((*FIXED, 2, "--ac", 1), "M.", "accept"), ((*FIXED, 3, "--ac", 1), "MM", "reject"),
    (("--sampling", "zero-acceptance"), "M", "reject"), (("--sampling", "full"), "...", "accept"),
    (("--sampling", "full"), "..M", "reject")])
def test_the_last_unit_decides(station, options, marks, decision):
    station.open_lot("L1", PC2004, 3, "Acme", *options)
    assert inspect(station, marks[:-1])["decision"] == "pending"
    assert inspect(station, marks[-1], first=9)["decision"] == decision


@pytest.mark.parametrize("options, severity", [
    (("--sampling", "double"), "tightened"), (("--sampling", "zero-acceptance"), "tightened"),
    (("--sampling", "full"), "normal"), ((*FIXED, 2, "--ac", 0), "normal")])
def test_only_plans_from_the_tables_switch(station, options, severity):
    for lot in "AB":
        station.open_lot(lot, PC2004, 2, "Acme", *options)
        inspect(station, "M", lot)
        station.run("lot", "close", lot, code=1)
    plan = station.json(*PLAN, 1000, "--supplier", "ACME")
    assert plan["classes"]["major"]["severity"] == severity
    assert ("A, B" in plan["severity_reasons"]["major"]) == (severity == "tightened")
    assert stages(station.open_lot("C", supplier="Acme")) == stages(plan)


def test_another_plan_needs_the_supervisor(station):
    station.run("operator", "add", "qa", "--supervisor", typed="2468\n")
    assert "only a supervisor" in station.refuse(*OPEN, "--sampling", "full")
    station.run(*OPEN, "--sampling", "full", typed="1111\n", code=2)
    assert station.json("lot", "list")["lots"] == []
    assert "qa chose this plan" in station.run(*OPEN, "--sampling", "full", typed="2468\n").stdout
    station.open_lot("L2", PC2004, 50, "Acme", "--sampling", "single")


@pytest.mark.parametrize("options, cause", [
    (("--sampling", "triple"), "zero-acceptance"), (("--sampling", "fixed"), "sample size"),
    ((*FIXED, 2, "--ac", 2), "accepts every lot"), (("--ac", 1), "--sample-size"),
    (("--sample-size", 5, "--ac", 1), "choose fixed"),
    (("--standard", "iso-2859-1", "--sampling", "double"), "not known"),
    (("--minor", 25, "--count", "defectives"), "counting defects")])
def test_a_senseless_plan_is_refused(station, options, cause):
    assert cause in station.refuse(*PLAN, 50, *options)
    assert cause in station.refuse(*OPEN, *options)
    assert station.json("lot", "list")["lots"] == []


def test_options_that_contradict_are_refused(station):
    assert "--severity" in station.refuse(*PLAN, 50, "--supplier", "A", "--severity", "normal")
    assert "--part" in station.refuse("plan", "--lot-size", 50, "--standard", "z1.4", *COARSE,
                                      "--supplier", "A")
    assert "poisson" in station.refuse(*PLAN, 50, "--count", "defects", "--model", "binomial")


def follow(plan, model, rate, lot, drawn=0, found=0):
    """Walks every path through the stages. Yields each acceptance's chance, units and count."""
    (total, ac, re), *later = plan
    n, bad = total - drawn, round(rate * lot) - found
    for k in range(re - found):
        if model == "poisson":
            chance = exp(-n * rate) * (n * rate) ** k / factorial(k)
        elif model == "binomial":
            chance = comb(n, k) * rate ** k * (1 - rate) ** (n - k)
        else:
            chance = comb(bad, k) * comb(lot - drawn - bad, n - k) / comb(lot - drawn, n)
        if found + k <= ac or not later:
            yield chance, total, found + k
        elif chance > 0:
            for then, *rest in follow(later, model, rate, lot, total, found + k):
                yield chance * then, *rest


@pytest.mark.parametrize("model", ["binomial", "hypergeometric", "poisson"])
@pytest.mark.parametrize("sampling", ["single", "double", "multiple"])
def test_risks_agree_with_a_direct_sum(station, sampling, model):
    lot = 1000
    plan = station.json(*PLAN, lot, "--sampling", sampling, "--model", model, "--risks")
    risks = plan["risks"]["minor"]

    def point(quality):
        paths = list(follow(stages(plan, "minor"), model, quality / 100, lot))
        accept = sum(chance for chance, _, _ in paths)
        aoq = sum(chance * (quality - 100 * found / lot if model == "hypergeometric"
                            else quality * (1 - n / lot)) for chance, n, found in paths)
        return accept, aoq, sum(chance * n for chance, n, _ in paths) + (1 - accept) * lot

    assert len(risks["curve"]) >= 10
    for row in risks["curve"]:
        assert (row["accept"], row["aoq"], row["ati"]) == pytest.approx(point(row["quality"]), 1e-5)
    step = 0.1 if model == "hypergeometric" else 0.001
    for key, accept in ("quality_95", 0.95), ("quality_10", 0.10):
        assert point(risks[key] - step)[0] > accept > point(risks[key] + step)[0]
    assert risks["aoql"] == pytest.approx(max(point(i / 10)[1] for i in range(100)), 1e-3)
