using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using ScoringService.Core.Scoring;

namespace ScoringService.Filings.Export;

/// <summary>Writes evaluations with generated code, which is several times faster than reflection.</summary>
internal static partial class EvaluationJson
{
    private const int FlushSize = 64 * 1024;

    /// <summary>Cyrillic stays readable. Nothing embeds this JSON in a page.</summary>
    public static JsonWriterOptions WriterOptions { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    public static void Write(Utf8JsonWriter json, Evaluation evaluation) => JsonSerializer.Serialize(json, evaluation, Generated.Default.Evaluation);

    /// <summary>An evaluation of the record's statement, with the reader's notes among its warnings.</summary>
    public static Evaluation Evaluate(FilingRecord record, Scorer scorer)
    {
        var evaluation = scorer.Evaluate(record.Statement!);

        // A note's text is its only content, so it stays even when prose is dropped.
        return record.Notes.Count == 0 ? evaluation : evaluation with { Warnings = [.. evaluation.Warnings, .. record.Notes] };
    }

    /// <summary>A line for each record: its evaluation, or its position and error.</summary>
    public static async Task WriteLinesAsync(IAsyncEnumerable<List<FilingRecord>> chunks, Scorer scorer, Stream output, CancellationToken cancellation)
    {
        var buffer = new ArrayBufferWriter<byte>(2 * FlushSize);
        await using var json = new Utf8JsonWriter(buffer, WriterOptions);
        await foreach (var chunk in chunks.WithCancellation(cancellation))
        {
            foreach (var record in chunk.Where(record => record.SkipReason is null))
            {
                json.Reset();
                if (record.Statement is null)
                    JsonSerializer.Serialize(json, RecordError.From(record), Generated.Default.RecordError);
                else
                    Write(json, Evaluate(record, scorer));
                buffer.Write("\n"u8);
                if (buffer.WrittenCount < FlushSize)
                    continue;
                await output.WriteAsync(buffer.WrittenMemory, cancellation);
                buffer.ResetWrittenCount();
            }
        }

        await output.WriteAsync(buffer.WrittenMemory, cancellation);
    }

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonSerializable(typeof(Evaluation))]
    [JsonSerializable(typeof(RecordError))]
    private sealed partial class Generated : JsonSerializerContext;
}
