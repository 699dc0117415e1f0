using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Export;

/// <summary>Writes evaluations as JSON, one at a time or as the lines of a batch.</summary>
public static class EvaluationJson
{
    private const int InitialSize = 64 * 1024;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _bytes;

    [ThreadStatic]
    private static Utf8JsonWriter? _json;

    /// <summary>Cyrillic stays readable. Nothing embeds this JSON in a page.</summary>
    public static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    private static EvaluationJsonContext Generated => EvaluationJsonContext.Default;

    /// <summary>The bytes are valid until this thread's next call.</summary>
    public static ReadOnlySpan<byte> Write(Evaluation evaluation) => Write(evaluation, Generated.Evaluation);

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
    public static Task WriteLinesAsync(
        IAsyncEnumerable<List<FilingRecord>> chunks,
        Scorer scorer,
        Stream output,
        CancellationToken cancellation
    )
    {
        // About a millisecond's work, so that a single score never waits long for a thread.
        var size = scorer.Explain ? 16 : 64;
        var pieces = chunks.SelectMany(chunk => chunk.Where(record => record.SkipReason is null).Chunk(size));
        return OrderedOutput.WriteAsync(
            pieces,
            (records, bytes) => WriteLines(records, scorer, bytes),
            new(),
            output,
            cancellation
        );
    }

    private static void WriteLines(FilingRecord[] records, Scorer scorer, ArrayBufferWriter<byte> bytes)
    {
        foreach (var record in records)
        {
            bytes.Write(
                record.Statement is null
                    ? Write(RecordError.From(record, scorer.Language), Generated.RecordError)
                    : Write(Evaluate(record, scorer))
            );
            bytes.Write("\n"u8);
        }
    }

    private static ReadOnlySpan<byte> Write<T>(T value, JsonTypeInfo<T> contract)
    {
        _bytes ??= new ArrayBufferWriter<byte>(InitialSize);
        _json ??= new Utf8JsonWriter(_bytes, new JsonWriterOptions { Encoder = Encoder, SkipValidation = true });
        _bytes.ResetWrittenCount();
        _json.Reset();
        JsonSerializer.Serialize(_json, value, contract);
        return _bytes.WrittenSpan;
    }
}
