using Xunit.Abstractions;

namespace ScoringService.Api.Tests;

/// <summary>A slow class that started last would run alone, with the other cores idle.</summary>
internal sealed class SlowClassesFirst(IEnumerable<ITestCase> tests) : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections)
    {
        var slow = tests
            .Where(test => test.Traits.ContainsKey("Category"))
            .ToLookup(test => test.TestMethod.TestClass.TestCollection.UniqueID);
        return testCollections.OrderByDescending(collection => slow[collection.UniqueID].Count());
    }
}
