using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;

namespace ScoringService.Filings.Tests;

public class EvaluationJsonTests
{
    private static readonly JsonSerializerOptions Reflection = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = EvaluationJson.Encoder,
    };

    [Theory]
    [InlineData(true, Language.En)]
    [InlineData(true, Language.Uk)]
    [InlineData(false, Language.En)]
    public void A_score_is_written_as_the_rest_of_the_API_writes_one(bool explain, Language language)
    {
        var scorer = new Scorer(models: "all,ukraine-pd@1") { Explain = explain, Language = language };
        var ratings = new Dictionary<string, Level> { ["technology"] = Level.Low, ["marketing"] = Level.High };
        foreach (var firm in Firms.Many(200))
        {
            var evaluation = scorer.Evaluate(firm with { Ratings = ratings });
            var written = Encoding.UTF8.GetString(EvaluationJson.Write(evaluation));
            Assert.Equal(JsonSerializer.Serialize(evaluation, Reflection), written);
        }
    }
}
