namespace GearGraph.Mechanics.Vehicles;

/// <summary>A change to a higher gear, at a road speed in km/h.</summary>
internal sealed record Upshift(Traction From, Traction To, double Speed)
{
    /// <summary>Forces that differ by less than this share are equal, so that a gear is not passed over for rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// The shifts of a run from rest that keeps the force highest, so at rising speeds. Each gear is left for the next, unless a
    /// still higher one pulls harder by then. If first gear ends at 90 km/h, and second is better locked up from 88, the run goes
    /// from first to the locked second. That a slipping third outpulls this at 20 km/h does not count, as the run is past that.
    /// </summary>
    /// <param name="gears">Of one direction, from the lowest up.</param>
    public static List<Upshift> Through(List<Traction> gears)
    {
        var shifts = new List<Upshift>();
        for (int current = 0; current < gears.Count;)
        {
            var (gear, entered) = (gears[current], shifts.Count == 0 ? 0 : shifts[^1].Speed);
            Upshift? best = null;
            foreach (var higher in gears[(current + 1)..].FindAll(each => each.HighestSpeed > gear.HighestSpeed))
            {
                if (best is null || Pull(higher, best.Speed) > (1 + Rounding) * Pull(best.To, best.Speed))
                {
                    best = new Upshift(gear, higher, gear.ShiftSpeed(higher, entered));
                }
            }

            if (best is null)
            {
                break;
            }

            shifts.Add(best);
            current = gears.IndexOf(best.To);
        }

        return shifts;
    }

    private static double Pull(Traction gear, double speed) => gear.Covers(speed) ? Math.Max(0, gear.Force(speed)) : 0;
}
