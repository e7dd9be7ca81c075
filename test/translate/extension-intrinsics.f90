real*8 d, e
integer*8 c, r, m
integer*2 c2, r2
integer k(8)
character s*3, t(2)*5
do i = -2, 9
  d = i*45 + mod(i, 3)*15
  x = d
  print '(5es15.6)', sind(x), dcosd(d), tand(d), cotand(d), cotan(d)
end do
do i = 0, 8
  d = 0.01d0*4**i
  print '(7es19.10)', dbesj0(d), besj1(-d), besy0(d), bessel_y1(d), besjn(12, d), besyn(3, d), erfc_scaled(d - 2)
end do
x = 0.5
print *, asind(x), atan2d(x, -x), atan(x, x), int2(x*9), int8(d*1d9), complex(1, d), sizeof(t), sizeof(k)
call measure(t, 2)
data k /8*5/
k(2) = -77
call random_seed(put=k)
call random_number(x)
call random_number(e)
call random_seed(get=k)
print *, x, e, k
call random_number(e)
call random_seed(size=n)
print *, e, n
call system_clock(c, r, m)
call system_clock(c2, r2)
print *, r, m, c2, r2, len(ctime(5))
call get_command_argument(4, s, l, i)
print *, s, l, i
call get_environment_variable('NOT_SET', status=i)
call unlink('absent', j)
print *, i, j, rename('absent', 'b'), access('absent', 'q'), isatty(77)
end
subroutine measure(t, n)
character*(*) t(n)
print *, sizeof(t)
end
