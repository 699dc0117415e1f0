using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;

namespace ScoringService.Filings.Export;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(Evaluation))]
[JsonSerializable(typeof(RecordError))]
internal sealed partial class EvaluationJsonContext : JsonSerializerContext;
