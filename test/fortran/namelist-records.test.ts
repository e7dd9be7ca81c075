// NAMELIST input to derived types. The expected values are what gfortran 12 reads into LINE(3), whose type has a
// CHARACTER*3 NAME, two records M of an integer D and an array UV(0:1), and a logical OK.
import { read } from "fishpak/fortran";
import { expect, test } from "vitest";

function lines(text: string): string {
  const input = read([`&g ${text} /`], "&G");
  input.member("K").integer(0);
  const shown = [1, 2, 3].map((i) => {
    let line = input.member(`LINE(${i})%NAME`).character("-  ").trimEnd();
    for (const j of [1, 2]) {
      const uv = new Int32Array(2);
      line += input.member(`LINE(${i})%M(${j})%D`).integer(0);
      input.member(`LINE(${i})%M(${j})%UV`, [0, 1]).array(uv);
      line += uv.join("");
    }
    return line + (input.member(`LINE(${i})%OK`).logical(false) ? "T" : "F");
  });
  input.end();
  return shown.join(" ");
}

test.each([
  ["line(2)%m(1)%uv(1)=7, line( 3 )%ok=t", "-000000F -007000F -000000T"],
  ["line(1)='a',1,2,3,4,5,6,t", "a123456T -000000F -000000F"],
  ["line%name='a','b'", "a000000F b000000F -000000F"],
  ["line(2:3)%name='a','b'", "-000000F a000000F b000000F"],
  ["line(1)%m%d=1,2", "-100200F -000000F -000000F"],
  ["line%m(2)%uv(1)=1,2,3", "-000001F -000002F -000003F"],
  ["line(1)%m(1)%uv(0)=1,2", "-012000F -000000F -000000F"],
  ["line(2)%name(2:3)='xy'", "-000000F -xy000000F -000000F"],
  ["line(1)%m(1)%d=1 line(1)=,2 line(1)%m(1)%uv=3", "-230000F -000000F -000000F"],
])("%s", (text, expected) => expect(lines(text)).toBe(expected));

test.each([
  ["line(1)%name='a','b'", "no element left"],
  ["line(1)%m(1)=1,2,3,4", "no element left"],
  ["line(4)%ok=t", "LINE(4)%OK is not a member"],
  ["line(1)%no=1", "LINE(1)%NO is not a member"],
  ["k%d=1", "K%D is not a member"],
  ["line(1)%m(1,1)%d=1", "subscripts for M"],
])("%s is refused", (text, why) => expect(() => lines(text)).toThrow(why));
