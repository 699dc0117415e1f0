using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Http;

internal static class LongRead
{
    /// <summary>For an answer that is sent while it is read. A caller that stops reading it is cut off.</summary>
    public static async Task BeginStreamingAsync(this DatabaseSession session, HttpContext http)
    {
        var stalled = await session.BeginLongReadAsync(http.RequestAborted);
        stalled.Register(http.Abort);
    }
}
