using System.Security.Cryptography;

namespace ScoringService.Benchmarks.Soak;

/// <summary>An address, the part of its answer that must not change, and what that part must be.</summary>
internal sealed class Reading(string path, Func<Answer, string> part, string expected)
{
    private readonly byte[] _hash = SHA256.HashData(expected.Utf8());

    public string Path => path;

    /// <summary>Every byte of the answer.</summary>
    public static Reading Whole(string path, Answer answer) => new(path, read => read.Text, answer.Text);

    /// <summary>These fields, which the answer must have.</summary>
    public static Reading Fields(string path, Answer answer, params string[] fields)
    {
        if (Array.Find(fields, field => answer.Json.At(field) is null) is { } missing)
            throw new InvalidOperationException($"The answer for {path} has no {missing}: {answer.Text}");

        string Part(Answer read) => string.Join('\n', fields.Select(field => read.Json.At(field)?.ToJsonString()));
        return new(path, Part, Part(answer));
    }

    /// <summary>One field, with this value.</summary>
    public static Reading Field(string path, string field, string value) =>
        new(path, read => read.Json.Text(field) ?? "", value);

    public bool Matches(Answer answer) => SHA256.HashData(part(answer).Utf8()).SequenceEqual(_hash);
}
