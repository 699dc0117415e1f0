using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Tests.Risks;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Api.Tests;

public class PeriodDoubtTests(Services services) : IClassFixture<Services>
{
    [Theory]
    [InlineData(9, 30_797, "last quarter alone")]
    [InlineData(3, 50_000, "last quarter alone")]
    [InlineData(12, 45_000, "given twice")]
    public void A_period_that_contradicts_the_half_year_is_questioned(int months, int revenue, string question)
    {
        var doubt = Assert.Single(PeriodDoubts.Of(Filed(months, revenue), [Filed(6, 45_000)]));

        Assert.Contains(question, doubt.In(Language.En), StringComparison.Ordinal);
    }

    [Fact]
    public void Revenue_that_grows_through_the_year_is_not_questioned() =>
        Assert.Empty(PeriodDoubts.Of(Filed(9, 60_000), [Filed(6, 45_000), Filed(9, 70_000), Filed(12, 80_000)]));

    [Fact]
    public async Task The_answer_to_an_interim_questions_it_and_that_to_a_year_does_not()
    {
        await using var service = await services.StartAsync(Engine.Postgres);
        async Task<IEnumerable<string?>> Doubts(int months, int revenue)
        {
            var answer = await service.Client.Store(Filed(months, revenue) with { Edrpou = Firms.Code(1) }).Json(201);
            return answer.Codes("warnings").Intersect(["revenueFell", "sameFigures"]);
        }

        Assert.Empty(await Doubts(6, 45_000));
        Assert.Equal(["revenueFell"], await Doubts(9, 30_000));
        Assert.Empty(await Doubts(12, 20_000));
        Assert.Equal(["sameFigures"], await Doubts(3, 20_000));
    }

    private static Statement Filed(int months, int revenue) =>
        new()
        {
            Year = 2025,
            Months = months,
            End = Section.Of(("1300", 50_000)),
            Income = Section.Of(("2000", revenue)),
        };
}
