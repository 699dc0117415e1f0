using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>Writes evaluations with generated code, which is several times faster than reflection.</summary>
public static partial class EvaluationJson
{
    private const int FlushSize = 64 * 1024;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _bytes;

    [ThreadStatic]
    private static Utf8JsonWriter? _json;

    /// <summary>Cyrillic stays readable. Nothing embeds this JSON in a page.</summary>
    public static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    /// <summary>The bytes are valid until this thread's next call.</summary>
    public static ReadOnlySpan<byte> Write(Evaluation evaluation) => Write(evaluation, Generated.Default.Evaluation);

    /// <summary>An evaluation of the record's statement, with the reader's notes among its warnings.</summary>
    public static Evaluation Evaluate(FilingRecord record, Scorer scorer)
    {
        var evaluation = scorer.Evaluate(record.Statement!);

        // A note's text is its only content, so it stays even when prose is dropped.
        return record.Notes.Count == 0
            ? evaluation
            : evaluation with
            {
                Warnings = [.. evaluation.Warnings, .. record.Notes.AsWarnings(scorer.Language)],
            };
    }

    /// <summary>A line for each record: its evaluation, or its position and error.</summary>
    public static async Task WriteLinesAsync(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        Scorer scorer,
        Stream output,
        CancellationToken cancellation
    )
    {
        var buffer = new ArrayBufferWriter<byte>(2 * FlushSize);
        await foreach (var chunk in chunks.WithCancellation(cancellation))
        {
            foreach (var record in chunk.Where(record => record.SkipReason is null))
            {
                buffer.Write(
                    record.Statement is null
                        ? Write(RecordError.From(record, scorer.Language), Generated.Default.RecordError)
                        : Write(Evaluate(record, scorer))
                );
                buffer.Write("\n"u8);
                if (buffer.WrittenCount < FlushSize)
                    continue;
                await output.WriteAsync(buffer.WrittenMemory, cancellation);
                buffer.ResetWrittenCount();
            }
        }

        await output.WriteAsync(buffer.WrittenMemory, cancellation);
    }

    private static ReadOnlySpan<byte> Write<T>(T value, JsonTypeInfo<T> type)
    {
        _bytes ??= new ArrayBufferWriter<byte>(FlushSize);
        _json ??= new Utf8JsonWriter(_bytes, new JsonWriterOptions { Encoder = Encoder, SkipValidation = true });
        _bytes.ResetWrittenCount();
        _json.Reset();
        JsonSerializer.Serialize(_json, value, type);
        return _bytes.WrittenSpan;
    }

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
    )]
    [JsonSerializable(typeof(Evaluation))]
    [JsonSerializable(typeof(RecordError))]
    private sealed partial class Generated : JsonSerializerContext;
}
