using ScoringService.Core.Lending;

namespace ScoringService.Core.Tests;

public class ScheduleTests
{
    [Fact]
    public void Any_schedule_repays_its_amount_to_the_kopeck_and_never_goes_below_zero()
    {
        var random = new Random(24);
        for (var run = 0; run < 2000; run++)
        {
            var term = run % 20 == 0 ? Facility.MaxTermMonths : random.Next(1, 130);
            var facility = new Facility
            {
                // From a few kopecks, where rounding decides everything, to the largest amount.
                Amount = Money.Kopeck + Money.Of(Math.Pow(10, random.NextDouble() * 20 - 5)),
                RatePercent = run % 7 == 0 ? 0 : random.Next(10_001) / 100m,
                TermMonths = term,
                GraceMonths = random.Next(2) * random.Next(term),
                Repayment = (Repayment)random.Next(3),
            };

            var months = new Schedule(facility).Months(years: 1);

            Assert.Equal(term, months.Count);
            var balance = facility.Amount;
            foreach (var month in months)
            {
                Assert.Equal(Money.Round(balance * facility.RatePercent / 1200), month.Interest);
                Assert.InRange(month.Principal, 0, month.Month > facility.GraceMonths ? balance : 0);
                Assert.Equal(Money.Round(month.Principal), month.Principal);
                Assert.Equal(balance -= month.Principal, month.Balance);
            }

            Assert.Equal(0, balance);
        }
    }

    [Fact]
    public void An_annuity_has_equal_payments_after_its_grace_and_is_even_at_no_interest()
    {
        var loan = new Facility
        {
            Amount = 100,
            RatePercent = 12,
            TermMonths = 15,
            GraceMonths = 3,
            Repayment = Repayment.Annuity,
        };
        var free = loan with { RatePercent = 0 };

        var payments = new Schedule(loan).Months(2).Select(month => month.Interest + month.Principal).ToList();

        Assert.Equal([1, 1, 1, .. Enumerable.Repeat(8.88488m, 11)], payments[..^1]);
        Assert.InRange(payments[^1], 8.8848m, 8.885m);
        Assert.Equal(new Schedule(free with { Repayment = Repayment.Even }).Months(2), new Schedule(free).Months(2));
    }

    [Fact]
    public void Revolving_debt_beyond_the_room_is_repaid_in_the_first_year_by_each_line_in_proportion()
    {
        var line = new Facility
        {
            Amount = 300,
            RatePercent = 12,
            TermMonths = 6,
            Repayment = Repayment.Revolving,
        };

        var plan = new RepaymentPlan([line, line with { Amount = 100 }], room: 160);

        Assert.Equal([180, 60], plan.Schedules.Select(schedule => schedule.In(1).Principal));
        Assert.Equal(new YearPayments(Interest: 19.2m, Principal: 0, Debt: 160), plan.In(5));
        Assert.Equal(new Instalment(36, 1.2m, 0, 120), plan.Schedules[0].Months(years: 3)[^1]);
    }
}
