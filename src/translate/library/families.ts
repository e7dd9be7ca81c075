// The routines that share a table: one of them fills it, and the others read it. fishpak's tables are not the originals'.

export interface Family {
  setUps: string[];
  transforms: string[];
  /** Other routines of the original packages that fill the table. */
  innerSetUps: string[];
  /** Other routines of the original packages that read it. */
  innerTransforms: string[];
}

function family(...lists: string[]): Family {
  const [setUps, transforms, innerSetUps = [], innerTransforms = []] = lists.map((list) => list.match(/\w+/g) ?? []);
  return { setUps, transforms, innerSetUps, innerTransforms };
}

/** EZFFTI counts among the set-ups of RFFTF, because the original EZFFTF hands part of its own table to RFFTF. */
export const FAMILIES: Family[] = [
  family("set99 fftfax", "fft99 fft991", "fax fftrig", "fft99a fft99b vpassm rpassm qpassm"),
  family("cftfax", "cfft99", "cftrig", "vpassm"),
  family("rffti", "rfftf rfftb", "rffti1 ezffti", "rfftf1 rfftb1"),
  family("dffti", "dfftf dfftb", "rffti1 dzffti", "rfftf1 rfftb1"),
  family("drffti", "drfftf drfftb", "drfti1", "drftf1 drftb1"),
  family("rffti1", "rfftf1 rfftb1"),
  family("cffti", "cfftf cfftb", "cffti1", "cfftf1 cfftb1"),
  family("zffti", "zfftf zfftb", "cffti1", "cfftf1 cfftb1"),
  family("dcffti", "dcfftf dcfftb", "dcfti1", "dcftf1 dcftb1"),
  family("ezffti", "ezfftf ezfftb", "ezfft1"),
  family("dzffti", "dzfftf dzfftb", "ezfft1"),
  family("sinti", "sint", "", "sint1"),
  family("dsinti", "dsint", "", "sint1"),
  family("costi", "cost"),
  family("dcosti", "dcost"),
  family("sinqi cosqi", "sinqf sinqb cosqf cosqb", "", "cosqf1 cosqb1"),
  family("dsinqi dcosqi", "dsinqf dsinqb dcosqf dcosqb", "", "cosqf1 cosqb1"),
];
