using System.Text.Json;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Export;

/// <summary>
/// Writes the models' results, which are nearly all of an answer. The serializer's generated code leaves its fast
/// path for every optional number, and so takes twice as long. A test holds the two to the same bytes.
/// </summary>
internal static class ResultJson
{
    private static EvaluationJsonContext Generated => EvaluationJsonContext.Default;

    public static void Write(Utf8JsonWriter json, ModelResult result)
    {
        // Only stored evaluations and scenarios have these.
        if (result is not { Stale: null, Recorded: null, Change: null, ZoneMove: null, FactorChanges: null })
        {
            JsonSerializer.Serialize(json, result, Generated.ModelResult);
            return;
        }

        json.WriteStartObject();
        json.WriteString(Names.Model, result.Model);
        json.WriteNumber(Names.Version, result.Version);
        json.WriteString(Names.Status, result.Status.CamelCase());
        json.WriteBoolean(Names.Applicable, result.Applicable);
        json.Optional(Names.Score, result.Score);
        json.Optional(Names.Zone, result.Zone);
        json.Optional(Names.Risk, result.Risk?.CamelCase());
        json.Optional(Names.Probability, result.Probability);
        json.Optional("probabilityRange"u8, result.ProbabilityRange, Generated.ProbabilityRange);
        if (result.Explanation is { } explanation)
            Write(json, explanation);
        json.Optional("assumptions"u8, result.Assumptions, Generated.IReadOnlyListAssumption);
        json.Optional("reason"u8, result.Reason, Generated.Reason);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteStartObject(Names.Explanation);
        json.WriteString(Names.Text, explanation.Text);
        json.Optional(Names.Intercept, explanation.Intercept);
        FactorJson.Write(json, Names.Factors, explanation.Factors);
        if (explanation.ProbabilityFactors is { } sizes)
            FactorJson.Write(json, Names.ProbabilityFactors, sizes);
        json.Optional(Names.Segment, explanation.Segment);
        json.WriteEndObject();
    }

    private static class Names
    {
        public static readonly JsonEncodedText Model = JsonEncodedText.Encode("model");
        public static readonly JsonEncodedText Version = JsonEncodedText.Encode("version");
        public static readonly JsonEncodedText Status = JsonEncodedText.Encode("status");
        public static readonly JsonEncodedText Applicable = JsonEncodedText.Encode("applicable");
        public static readonly JsonEncodedText Score = JsonEncodedText.Encode("score");
        public static readonly JsonEncodedText Zone = JsonEncodedText.Encode("zone");
        public static readonly JsonEncodedText Risk = JsonEncodedText.Encode("risk");
        public static readonly JsonEncodedText Probability = JsonEncodedText.Encode("probability");
        public static readonly JsonEncodedText Explanation = JsonEncodedText.Encode("explanation");
        public static readonly JsonEncodedText Text = JsonEncodedText.Encode("text");
        public static readonly JsonEncodedText Intercept = JsonEncodedText.Encode("intercept");
        public static readonly JsonEncodedText Factors = JsonEncodedText.Encode("factors");
        public static readonly JsonEncodedText ProbabilityFactors = JsonEncodedText.Encode("probabilityFactors");
        public static readonly JsonEncodedText Segment = JsonEncodedText.Encode("segment");
    }
}
