namespace ScoringService.Storage.Databases;

internal static class Turns
{
    /// <summary>Takes turns away for good. None may be in use.</summary>
    public static void LowerTo(this SemaphoreSlim turns, int count)
    {
        while (turns.CurrentCount > count)
            turns.Wait();
    }
}
