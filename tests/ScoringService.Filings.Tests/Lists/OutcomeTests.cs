using System.Globalization;
using ScoringService.Filings.Input;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Tests.Lists;

public class OutcomeTests
{
    private static readonly DateOnly Day = new(2024, 3, 25);

    [Theory]
    [InlineData("25.03.24")]
    [InlineData("25.03.2024 р.")]
    [InlineData("25/03/2024")]
    [InlineData("3/25/2024 12:00:00 AM")]
    [InlineData("2024-03-25T10:00:00Z")]
    [InlineData("20240325")]
    [InlineData("«25» березня 2024 року")]
    [InlineData("25-Mar-24")]
    [InlineData("March 25, 2024")]
    [InlineData("45376")]
    public void A_date_is_read_as_people_write_it(string text) =>
        Assert.Equal(Day, Read($"ЄДРПОУ;Дата дефолту / @1;{text}").FirstDates()[Firms.Code(1)]);

    [Fact]
    public void Every_day_is_read_back_in_every_format()
    {
        var random = new Random(1);
        string[] formats = ["d.M.yyyy", "dd.MM.yy", "yyyy-MM-dd", "dd'/'MM'/'yyyy", "d MMMM yyyy", "MMM d, yyyy"];
        foreach (var day in Enumerable.Range(0, 200).Select(_ => Day.AddDays(random.Next(-8000, 900))))
        {
            var serial = day.ToDateTime(default).ToOADate().ToString(CultureInfo.InvariantCulture);
            var texts = formats.Select(format => day.ToString(format, CultureInfo.InvariantCulture)).Append(serial);
            Assert.All(texts, text =>
                Assert.Equal(day, Read($"edrpou;date / @1;{text}", DateOrder.DayFirst).FirstDates()[Firms.Code(1)])
            );
        }
    }

    [Theory]
    [InlineData("edrpou;loan_date;default_date / @1;01.01.2020;25.03.2024")]
    [InlineData("Дата;Код ЄДРПОУ;Дата банкрутства / 01.01.2020;@1;25.03.2024")]
    [InlineData("ЄДРПОУ;Сума дефолту;Дата дефолту;Дата виходу з дефолту / @1;45000;25.03.2024;01.01.2025")]
    [InlineData("Дефолти / Назва;ЄДРПОУ;Дата / 1;2;3 / Київ;; / А;@1;25.03.2024 / Разом: 1;; / 01.12.2026;;")]
    public void The_date_of_the_failure_is_taken(string rows)
    {
        var draft = Read(rows);

        Assert.Equal((null, 0), (draft.Refusal, draft.Failed));
        Assert.Equal(Day, Assert.Single(draft.FirstDates()).Value);
    }

    [Theory]
    [InlineData("ЄДРПОУ;Дата дефолту;Дата банкрутства / @1;01.01.2024;25.03.2024", "B 'Дата дефолту' or C")]
    [InlineData("ЄДРПОУ;Дата видачі / @1;25.03.2024", "Дата видачі")]
    public void Another_date_is_asked_about(string rows, string cause) =>
        Assert.Contains(cause, Read(rows).Refusal?.ToString());

    [Theory]
    [InlineData("25/03/2024", null, "2024-02-01")]
    [InlineData("03/25/2024", null, "2024-01-02")]
    [InlineData("25.03.2024", DateOrder.MonthFirst, "2024-01-02")]
    [InlineData("25.03.2024", null, null)]
    public void The_other_dates_settle_whether_the_day_is_first(string other, DateOrder? order, string? expected)
    {
        var draft = Read($"edrpou;date / @1;01/02/2024 / @2;{other}", order);

        var day = draft.FirstDates().TryGetValue(Firms.Code(1), out var read) ? read.ToString("O") : null;
        Assert.Equal((expected, expected is null ? 1 : 0), (day, draft.Failed));
        Assert.Equal(expected is null ? 3 : 2, draft.FirstRows[0].Row);
    }

    [Theory]
    [InlineData("ЄДРПОУ;Дата;Заборгованість / @1;25.03.2024;30", "dateAssumed")]
    [InlineData("ЄДРПОУ;Дата банкрутства;Заборгованість / @1;25.03.2024;30", null)]
    [InlineData("ЄДРПОУ;Дата дефолту;Заборгованість / @1;25.03.2024;30", "defaultsAsBankruptcies")]
    [InlineData("Дефолти / ЄДРПОУ;Дата;Заборгованість / @1;25.03.2024;30", null)]
    public void A_loan_list_sent_for_outcomes_gets_a_warning(string rows, string? warning) =>
        Assert.Equal(warning, Read(rows).Warnings.SingleOrDefault()?.Code);

    [Theory]
    [InlineData(FailureKind.Bankruptcy, "Дата закриття провадження", true)]
    [InlineData(FailureKind.Bankruptcy, "closed_on", true)]
    [InlineData(FailureKind.Bankruptcy, "Дата припинення", false)]
    [InlineData(FailureKind.Default, "Дата закінчення дефолту", true)]
    [InlineData(FailureKind.Default, "Cure date", true)]
    [InlineData(FailureKind.Default, "Дата закінчення договору", false)]
    public void Only_the_failures_own_end_is_taken(FailureKind kind, string heading, bool isTaken)
    {
        var draft = Read($"ЄДРПОУ;Дата події;{heading} / @1;25.03.2024;26.03.2024", kind: kind);

        Assert.Equal([new(Day, isTaken ? Day.AddDays(1) : null)], draft.Spans[Firms.Code(1)]);
    }

    [Fact]
    public void Records_never_overlap_and_sending_one_again_changes_nothing()
    {
        var random = new Random(1);
        for (var firm = 0; firm < 300; firm++)
        {
            List<FailureSpan> known = [];
            for (var sent = 0; sent < 6; sent++)
            {
                var date = Day.AddDays(random.Next(60));
                var span = new FailureSpan(date, random.Next(3) == 0 ? null : date.AddDays(random.Next(12)));
                known = span.AddTo(known);

                Assert.All(known.Zip(known.Skip(1)), pair => Assert.True(pair.First.EndedOn < pair.Second.Date));
                Assert.Contains(known, one => one.Date <= date && !(one.EndedOn < date));
                Assert.Equal(known, span.AddTo(known));
            }
        }
    }

    private static OutcomeDraft Read(string rows, DateOrder? order = null, FailureKind kind = FailureKind.Bankruptcy) =>
        OutcomeReader.Read(
            [InputFile.Of("list", LoanLists.Table(rows))],
            new OutcomeOptions(new DateOnly(2026, 12, 1)) { DateOrder = order, Kind = kind },
            new ReadLimits(),
            default
        );
}
